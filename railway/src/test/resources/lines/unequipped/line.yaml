# Stations c and d report nothing, and neither does the line between e and f.
format: 1
name: T
timeZone: Europe/Riga
stations:
  - {id: a, km: 0, template: terminus, tracks: 3}
  - {id: b, km: 10, template: passing-loop}
  - {id: c, km: 20, template: passing-loop, equipped: false}
  - {id: d, km: 30, template: passing-loop, equipped: false}
  - {id: e, km: 40, template: passing-loop}
  - {id: f, km: 50, template: terminus, tracks: 3}
sections:
  - {from: a, to: b}
  - {from: b, to: c}
  - {from: c, to: d, block: semi-automatic, halts: [{id: h, km: 24}]}
  - {from: d, to: e, block: semi-automatic}
  - {from: e, to: f, block: semi-automatic, equipped: false}
