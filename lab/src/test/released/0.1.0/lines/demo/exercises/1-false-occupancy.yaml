format: 1
title: Ложная занятость в горловине
description: >-
  Грузовой поезд 2901 идёт из Луговой в Белогорск. В Берёзках секция НП показывает занятость, и входной
  светофор Н не открывается. Подготовьте маршрут и примите поезд по пригласительному сигналу.
translations:
  en:
    title: False occupancy in a throat
    description: >-
      Freight train 2901 runs from Луговая to Белогорск. At Берёзки section НП reads occupied, and entry signal Н
      will not clear. Prepare the route and receive the train by the call-on signal.
  uk:
    title: Хибна зайнятість у горловині
    description: >-
      Вантажний поїзд 2901 прямує зі станції Луговая до станції Белогорск. На станції Берёзки секція НП показує
      зайнятість, і вхідний світлофор Н не відкривається. Приготуйте маршрут і прийміть поїзд за запрошувальним
      сигналом.
steps:
  - {at: 0s, do: add-train, train: 2901, station: lugovaya, track: 3, to: belogorsk, length: 600}
  - {at: 1m, do: inject, fault: false-occupancy, station: beryozki, object: НП, for: 30m}
