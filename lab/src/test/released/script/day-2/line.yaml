# The line of day-1, with c renamed and moved to the western area.
format: 1
name: Акулово — Дубки
timeZone: Europe/Moscow
areas:
  - {id: west, stations: [a, b, c]}
  - {id: east, stations: [d]}
stations:
  - {id: a, name: Акулово, km: 0, template: terminus}
  - {id: b, name: Бор, km: 5, template: double-to-single, siding: true, zone: true, crossing: true}
  - {id: c, name: Сосновка, km: 10, template: passing-loop, tracks: 3}
  - {id: d, name: Дубки, km: 15, template: terminus, interlocking: small-station}
sections:
  - {from: a, to: b, tracks: 2, reversible: true, blocks: 2}
  - {from: b, to: c, blocks: 2}
  - {from: c, to: d, block: semi-automatic}
