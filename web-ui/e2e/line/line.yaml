# The line of the browser tests: one of everything, with short runs.
#
#   alder ══════ birch ────── cedar ╌╌╌╌╌╌ dubki ───┊── elm
#                zone, crossing      semi-automatic  ┊
#                                              west ┊ east
format: 1
name: Ольховка — Вязовка
timeZone: Europe/Moscow
areas:
  - { id: west, name: Западный круг, stations: [alder, birch, cedar, dubki] }
  - { id: east, name: Восточный круг, stations: [elm] }
stations:
  - { id: alder, name: Ольховка, km: 0, template: terminus }
  - { id: birch, name: Берёзовка, km: 5, template: double-to-single, siding: true, zone: true, crossing: true }
  - { id: cedar, name: Кедровка, km: 10, template: passing-loop, tracks: 3 }
  - { id: dubki, name: Дубки, km: 14, template: passing-loop, interlocking: small-station }
  - { id: elm, name: Вязовка, km: 18, template: terminus }
sections:
  - { from: alder, to: birch, tracks: 2, reversible: true, blocks: 2 }
  - { from: birch, to: cedar, blocks: 2 }
  - { from: cedar, to: dubki, block: semi-automatic }
  - { from: dubki, to: elm }
