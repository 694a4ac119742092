format: 1
title: Ложная занятость в горловине
description: >-
  Грузовой поезд 2901 идёт из Луговой в Белогорск. В Берёзках секция НП показывает занятость, и входной
  светофор Н не открывается. Подготовьте маршрут и примите поезд по пригласительному сигналу.
steps:
  - {at: 0s, do: add-train, train: 2901, station: lugovaya, track: 3, to: belogorsk, length: 600}
  - {at: 1m, do: inject, fault: false-occupancy, station: beryozki, object: НП, for: 30m}
