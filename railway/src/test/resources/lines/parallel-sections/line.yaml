format: 1
name: T
timeZone: Europe/Riga
stations:
  - {id: a, km: 0, template: junction}
  - {id: c, km: 20, template: junction}
sections:
  - {to: a}
  - {from: a, to: c, tracks: 2}
  - {id: old, from: a, to: c, km: [0, 24], halts: [{id: mill, km: 11}]}
  - {from: c}
