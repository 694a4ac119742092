# Every template, both plain and with its options, and in both directions where it has one.
format: 1
name: Templates
timeZone: UTC
stations:
  - {id: a, km: 0, template: terminus}
  - {id: b, km: 8, template: passing-loop}
  - {id: c, km: 16, template: double-to-single}
  - {id: d, km: 24, template: double-track}
  - {id: e, km: 32, template: junction, branch: x}
  - {id: f, km: 40, template: double-track, tracks: 6, trackLength: 1050, siding: true, zone: true, crossing: true}
  - {id: g, km: 48, template: double-to-single, tracks: 5, siding: true, zone: true, interlocking: small-station}
  - {id: h, km: 56, template: junction, branch: y, tracks: 4, siding: true, zone: true, crossing: true}
  - {id: i, km: 64, template: passing-loop, tracks: 4, siding: true, zone: true, crossing: true, interlocking: small-station}
  - {id: j, km: 72, template: terminus, tracks: 5, siding: true, zone: true}
  - {id: x, km: 39, template: terminus, interlocking: small-station}
  - {id: y, km: 49, template: terminus, tracks: 3}
sections:
  - {from: a, to: b}
  - {from: b, to: c, block: semi-automatic}
  - {from: c, to: d, tracks: 2}
  - {from: d, to: e, tracks: 2, reversible: true, crossings: [{km: 28}]}
  - {from: e, to: f, tracks: 2, blocks: 2}
  - {from: f, to: g, tracks: 2, reversible: true}
  - {from: g, to: h}
  - {from: h, to: i, crossings: [{km: 60, approach: 1500}]}
  - {from: i, to: j}
  - {from: e, to: x, block: semi-automatic}
  - {from: y, to: h}
