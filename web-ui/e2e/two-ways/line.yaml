# The line on which plans are changed: two ways between birch and cedar, and very short runs.
#
#   alder ────── birch ────── cedar ────── dubki
#                     ╰─ mill ─╯
format: 1
name: Ольховка — Дубки
timeZone: Europe/Moscow
areas:
  - { id: west, name: Западный круг, stations: [alder, birch, cedar, dubki] }
stations:
  - { id: alder, name: Ольховка, km: 0, template: terminus }
  - { id: birch, name: Берёзовка, km: 3, template: junction }
  - { id: cedar, name: Кедровка, km: 7, template: junction }
  - { id: dubki, name: Дубки, km: 10, template: terminus }
sections:
  - { from: alder, to: birch }
  - { from: birch, to: cedar }
  - { id: old, from: birch, to: cedar, km: [0, 5], halts: [{ id: mill, name: Мельница, km: 2.5 }] }
  - { from: cedar, to: dubki }
