# Four aspects, signals that differ by direction, blocks of several circuits, axle counters, a siding, speeds and grades.
format: 1
name: T
timeZone: Europe/Riga
stations:
  - {id: a, km: 0, template: terminus}
  - {id: c, km: 20, template: terminus}
sections:
  - from: a
    to: c
    aspects: 4
    signals:
      - {km: 2.9, for: odd, name: 9}
      - {km: 6.0, for: odd, name: 7}
      - {km: 9.0, for: odd, name: 5}
      - {km: 13.1, for: odd, name: 3}
      - {km: 17.2, for: odd, name: 1}
      - {km: 16.5, for: even, name: 8}
      - {km: 13.1, for: even, name: 6}
      - {km: 8.9, for: even, name: 4}
      - {km: 2.9, for: even, name: 2}
    circuits:
      - {from: 2.9, to: 4.4, name: 9АП}
      - {from: 4.4, to: 6.0, name: 9БП}
      - {from: 9.0, to: 13.1, name: 5П, detection: axle-counters}
    speeds: [{from: 7, to: 8, speed: 60}]
    grades: [{from: 3, to: 9, grade: 6}, {from: 9, to: 15, grade: -4}]
    sidings: [{km: 14.6, name: Карьер, point: 101}]
