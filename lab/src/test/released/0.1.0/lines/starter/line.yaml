# yaml-language-server: $schema=schema/line.schema.json
#
# A starter line of three stations on single track. Change it, then run 'dc check' on this folder.
# Odd trains run toward rising km, from left to right on the screen.
format: 1
name: New line
timeZone: Europe/Moscow

# Delays in seconds, where your railway's differ from these.
# timings: {cancelClear: 6, cancelTrain: 180, cancelShunting: 60, artificialRelease: 180, dayStart: "18:00"}

# One dispatcher controls each area.
areas:
  - {id: main, name: Main area, stations: [west, middle, east]}

# Templates: terminus, passing-loop, double-track, double-to-single, junction.
# For any other layout, leave 'template' out and draw the plan in stations/ID.yaml.
#
# addresses/ID.csv maps a station's objects to Modbus addresses. After changing a station, edit its table,
# or delete it and run 'dc init --addresses --out' on this folder for a fresh one.
stations:
  - id: west                    # Latin letters; names the station in files and URLs
    name: Западная              # as people and timetables call it
    km: 0
    template: terminus
    tracks: 3

  - id: middle
    name: Средняя
    km: 9.5
    template: passing-loop
    tracks: 3                   # I, 2 and 3
    trackLength: 850            # usable metres
    platforms: [I, 2]
    interlocking: small-station # ЭЦ-12; the default is route-relay, БМРЦ
    siding: true                # a dead end, with shunting signals
    zone: true                  # its point can be given to local control

  - id: east
    name: Восточная
    km: 20
    template: terminus
    tracks: 3

# The track between stations. Leave out 'from' or 'to' where the track runs off the described line.
sections:
  - from: west
    to: middle
    tracks: 1
    block: automatic            # or semi-automatic
    blockLength: 2000           # metres
    speed: 100                  # km/h
    crossings:
      - {km: 4.3}

  - {from: middle, to: east, tracks: 1}
