# yaml-language-server: $schema=../../../railway/src/main/resources/dc1520/railway/folder/station.schema.json
#
# Образцовая. The odd throat follows a published teaching example of route-relay interlocking.
#
#            ]──3────────────────────────33── 5
#              ╱                     ╭─31──── 3
#   Н  ───────1──5──11──────21──19──29─────── I
#                  ╳           ╳
#   НД ──────────9──7───13──17──23──27─────── II
#                         ╲          ╰─35──── 4
#                          ╲            ╰──── 6
#                        ]──15──25────────── 8
#                                ╰────────── 10
#
# Each rail is written from left to right. Ordinates are metres from the station's axis.
format: 1

rails:
  - row: 0
    items:
      - {end: Н, at: -1175, line: I}
      - {signal: М1, at: -1075, faces: odd}
      - {point: 1, at: -1050}
      - {joint: -1025}
      - {point: 5, at: -1000, frog: 1/9}
      - {point: 11, at: -950, frog: 1/9}
      - {signal: М5, at: -925, faces: odd}
      - {point: 21, at: -850, frog: 1/9}
      - {point: 19, at: -800, frog: 1/9}
      - {joint: -775}
      - {point: 29, at: -750, frog: 1/18}
      - {signal: М9, at: -525, faces: even}
      - {track: I, platform: true}
      - {signal: НI, at: 525, callOn: true}
      - {point: 12, at: 750}
      - {joint: 775}
      - {point: 6, at: 825}
      - {point: 4, at: 850}
      - {signal: М4, at: 925, faces: even}
      - {end: ЧД, at: 1025, line: I}

  - row: 1
    items:
      - {end: НД, at: -1175, line: II}
      - {signal: М3, at: -1075, faces: odd}
      - {point: 9, at: -1000, frog: 1/9}
      - {point: 7, at: -950, frog: 1/9}
      - {signal: М7, at: -925, faces: odd}
      - {point: 13, at: -900}
      - {joint: -875}
      - {point: 17, at: -850, frog: 1/9}
      - {point: 23, at: -800, frog: 1/9}
      - {joint: -775}
      - {point: 27, at: -750, frog: 1/18}
      - {signal: ЧII, at: -525, callOn: true}
      - {track: II, platform: true}
      - {signal: М6, at: 525, faces: odd}
      - {point: 10, at: 750}
      - {point: 8, at: 775}
      - {joint: 850}
      - {point: 2, at: 900}
      - {signal: М2, at: 925, faces: even}
      - {end: Ч, at: 1025, line: II}

  - row: -1
    speed: 80
    items:
      - {point: 29}
      - {joint: -700}
      - {point: 31, at: -675, frog: 1/9}
      - {signal: М11, at: -525, faces: even}
      - {track: 3, platform: true}
      - {signal: Н3, at: 525, callOn: true}
      - {point: 16, at: 675}
      - {joint: 700}
      - {point: 12}

  - row: -2
    speed: 50
    items:
      - {buffer: -1025}
      - {point: 3, at: -950}
      - {joint: -925}
      - {joint: -650}
      - {point: 33, at: -625, frog: 1/9}
      - {signal: Ч5, at: -525, callOn: true}
      - {track: 5}
      - {signal: Н5, at: 525, callOn: true}
      - {bend: 625}
      - {point: 16}

  - row: 2
    speed: 80
    items:
      - {point: 27}
      - {joint: -700}
      - {point: 35, at: -650, frog: 1/9}
      - {signal: Ч4, at: -525, callOn: true}
      - {track: 4, platform: true}
      - {signal: М8, at: 525, faces: odd}
      - {point: 14, at: 675}
      - {joint: 700}
      - {point: 10}

  - row: 3
    speed: 50
    items:
      - {point: 35}
      - {bend: -600}
      - {signal: Ч6, at: -525, callOn: true}
      - {track: 6}
      - {signal: Н6, at: 525, callOn: true}
      - {point: 18, at: 600}
      - {bend: 625}
      - {point: 14}

  - row: 4
    speed: 50
    items:
      - {buffer: -825}
      - {point: 15, at: -750}
      - {joint: -725}
      - {point: 25, at: -700, frog: 1/9}
      - {signal: Ч8, at: -525, callOn: true}
      - {track: 8}
      - {signal: Н8, at: 525, callOn: true}
      - {bend: 550}
      - {point: 18}

  - row: 5
    speed: 25
    items:
      - {point: 25}
      - {bend: -650}
      - {signal: М13, at: -525, faces: even}
      - {siding: 10}
      - {buffer: -125}

# 5/7 with 9/11, and 17/19 with 21/23, cross on the plan, which makes them scissors.
crossovers: [1/3, 5/7, 9/11, 13/15, 17/19, 21/23, 31/33, 2/4, 6/8]

# Joints that stand inside the clearance point of a turnout.
fouling:
  - {over: 1/3-, section: 5-11СП, guard: 5/7+}
  - {over: 13/15-, section: 17-23СП, guard: 17/19+}
  - {over: 29+, section: 31СП, guard: 31/33+}

zones:
  - {name: МУ1, points: [25], guards: [13/15+]}
