format: 1
wholeTracks: true
rails:
  - row: 0
    items:
      - {end: Н, at: -1100}
      - {joint: -1000}
      - {point: 1, at: -950}
      - {signal: ЧI, at: -825}
      - {track: IА}
      - {signal: НМ, at: 0}
      - {signal: ЧМ, at: 0}
      - {track: IБ}
      - {signal: НI, at: 825}
      - {point: 2, at: 950}
      - {joint: 1000}
      - {end: Ч, at: 1100}
  - row: 1
    items:
      - {point: 1}
      - {bend: -900}
      - {signal: Ч2, at: -825}
      - {track: 2}
      - {signal: Н2, at: 825}
      - {bend: 900}
      - {point: 2}
