# yaml-language-server: $schema=../../railway/src/main/resources/dc1520/railway/folder/line.schema.json
#
# A fictional line. Odd trains run toward rising km, from left to right on the screen.
#
#   Заречье ══ Сосновка ══ Образцовая ══ Каменка ══ Поляны ═╪═ Озерки ══ Луговая ── Берёзки ── Ключи ── Белогорск
#                                          western area     │    ╰── Пост 66 км ── Торфяная ── (Платформа 77 км) ── Рудник
#                                                           │    eastern area         ╰┄┄ Лесная ┄┄ Карьер
#
# Лесная and Карьер are unequipped: their duty officers type the times.
# Рудник shows what an address table and an approved route table look like; the other stations use the defaults.
# Сосновка must not stop heavy odd trains, Образцовая bars its platform tracks to marked loads, and no train meets one that
# is out of gauge between Каменка and Поляны.
format: 1
name: Заречье — Белогорск
timeZone: Europe/Moscow

areas:
  - id: west
    name: Западный круг
    stations: [zarechye, sosnovka, reference, kamenka, polyany]
  - id: east
    name: Восточный круг
    stations: [ozerki, lugovaya, beryozki, klyuchi, belogorsk, post66, torfyanaya, rudnik, lesnaya, karyer]

corridors:
  - id: main
    name: Заречье — Белогорск
    stations: [zarechye, sosnovka, reference, kamenka, polyany, ozerki, lugovaya, beryozki, klyuchi, belogorsk]
  - id: branch
    name: Озерки — Рудник
    stations: [ozerki, post66, torfyanaya, rudnik]
  - id: quarry
    name: Торфяная — Карьер
    stations: [torfyanaya, lesnaya, karyer]

stations:
  - {id: zarechye, name: Заречье, km: 10.0, template: terminus, tracks: 6, trackLength: 1050, siding: true}
  - {id: sosnovka, name: Сосновка, km: 19.2, template: double-track, trackLength: 900, crossing: true, heavyMustPass: [odd]}
  # No template: this one is drawn in stations/reference.yaml.
  - id: reference
    name: Образцовая
    km: 29.6
    explosives: {noWaiting: [I, II, 3, 4]}
    outOfGauge: {noPassing: [3, 4]}
  - {id: kamenka, name: Каменка, km: 40.3, template: double-track, tracks: 5, trackLength: 950, siding: true, zone: true}
  - {id: polyany, name: Поляны, km: 48.7, template: double-track, interlocking: small-station}
  - id: ozerki
    name: Озерки
    km: 60.1
    template: junction
    branch: post66
    tracks: 6
    trackLength: 1050
    siding: true
    zone: true
  - {id: lugovaya, name: Луговая, km: 71.4, template: double-to-single, tracks: 5, trackLength: 1000}
  - {id: beryozki, name: Берёзки, aliases: [Березки], km: 80.2, template: passing-loop, tracks: 3, interlocking: small-station}
  - id: klyuchi
    name: Ключи
    km: 89.5
    template: passing-loop
    tracks: 3
    trackLength: 900
    interlocking: small-station
    crossing: true
  - {id: belogorsk, name: Белогорск, km: 98.3, template: terminus, tracks: 5, trackLength: 1050, siding: true}
  # The branch counts its kilometres on from the junction.
  - {id: post66, name: Пост 66 км, km: 66.4, template: post}
  - {id: torfyanaya, name: Торфяная, km: 72.8, template: junction, interlocking: small-station, siding: true, zone: true}
  - {id: rudnik, name: Рудник, km: 82.0, template: terminus, tracks: 3, interlocking: small-station}
  # This branch starts a count of its own.
  - {id: lesnaya, name: Лесная, km: 6.4, template: passing-loop, equipped: false}
  - {id: karyer, name: Карьер, km: 14.0, template: terminus, equipped: false}

sections:
  - {from: zarechye, to: sosnovka, tracks: 2, speed: 120, reversible: true}
  - {from: sosnovka, to: reference, tracks: 2, speed: 120, crossings: [{km: 23.4, approach: 1500}]}
  - {from: reference, to: kamenka, tracks: 2, speed: 120, reversible: true}
  - {from: kamenka, to: polyany, tracks: 2, speed: 120, reversible: true, outOfGaugeMeets: false}
  - {from: polyany, to: ozerki, tracks: 2, speed: 120, reversible: true}
  - {from: ozerki, to: lugovaya, tracks: 2, speed: 120, reversible: true, crossings: [{km: 67.5, approach: 1500}]}
  - {from: lugovaya, to: beryozki, tracks: 1, speed: 100}
  - {from: beryozki, to: klyuchi, tracks: 1, speed: 100, crossings: [{km: 83.3}]}
  - {from: klyuchi, to: belogorsk, tracks: 1, speed: 100}
  - {from: ozerki, to: post66, tracks: 1, speed: 70, block: semi-automatic}
  - {from: post66, to: torfyanaya, tracks: 1, speed: 70, block: semi-automatic, detection: axle-counters}
  - from: torfyanaya
    to: rudnik
    tracks: 1
    speed: 60
    block: semi-automatic
    halts: [{id: platform77, name: Платформа 77 км, km: 76.9}]
  - {from: torfyanaya, to: lesnaya, km: [0, 6.4], tracks: 1, speed: 60, block: semi-automatic, equipped: false}
  - {from: lesnaya, to: karyer, tracks: 1, speed: 60, block: semi-automatic, equipped: false}
