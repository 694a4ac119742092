format: 1
name: T
timeZone: Europe/Riga
stations:
  - {id: a, km: 0, template: terminus}
  - {id: c, km: 20, template: terminus}
sections:
  - {from: a, to: c, halts: [{id: h9, name: Halt 9 km, km: 9}]}
