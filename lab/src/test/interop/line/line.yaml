# The gateway serves the station "loop". It borders on another area, which must get its reports too.
format: 1
name: Interoperability
timeZone: Europe/Moscow
areas:
  - {id: west, stations: [start]}
  - {id: east, stations: [loop, finish]}
stations:
  - {id: start, km: 0, template: terminus}
  - {id: loop, km: 8, template: passing-loop}
  - {id: finish, km: 16, template: terminus}
sections:
  - {from: start, to: loop, tracks: 1}
  - {from: loop, to: finish, tracks: 1}
