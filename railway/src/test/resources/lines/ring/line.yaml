format: 1
name: T
timeZone: Europe/Riga
stations:
  - {id: a, km: 0, template: passing-loop}
  - {id: b, km: 10, template: passing-loop}
  - {id: c, km: 20, template: passing-loop}
sections:
  - {from: a, to: b}
  - {from: b, to: c}
  - {from: c, to: a, km: [20, 30]}
