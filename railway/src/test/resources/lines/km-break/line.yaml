format: 1
name: T
timeZone: Europe/Riga
stations:
  - {id: a, km: 110, template: terminus}
  - {id: b, km: 120, template: passing-loop}
  - {id: c, km: 8, template: terminus}
sections:
  - {from: a, to: b}
  - {from: b, to: c, km: [0, 8]}
