# The second section is listed against the first, and the third counts down and then restarts.
format: 1
name: T
timeZone: Europe/Riga
stations:
  - {id: a, km: 30, template: terminus}
  - {id: b, km: 20, template: double-track}
  - {id: c, km: 10, template: double-to-single}
  - {id: d, km: 106, template: terminus}
sections:
  - {from: a, to: b, km: falling, tracks: 2, crossings: [{km: 26.5}]}
  - {from: c, to: b, fromSide: left, toSide: right, tracks: 2, halts: [{id: h, km: 13}], crossings: [{km: 17}]}
  - {from: c, to: d, km: [10, 6, 100, 106], crossings: [{km: 102}]}
