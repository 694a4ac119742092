format: 1
title: Манёвры со сборным поездом
description: >-
  Сборный поезд 3491 стоит на 4 пути Каменки. Локомотив с головными вагонами должен выехать за М4 и вернуться
  к составу, после чего поезд идёт в Озерки. Задайте маневровые маршруты, не задерживая других поездов.
  На десятой минуте одна из стрелок нечётной горловины потеряет контроль.
translations:
  en:
    title: Shunting a pick-up train
    description: >-
      Pick-up train 3491 stands on track 4 at Каменка. Its locomotive must draw the leading wagons out past М4 and
      come back, and the train then leaves for Озерки. Set the shunting routes without delaying other trains. After
      ten minutes a point in the odd throat loses detection.
  uk:
    title: Маневри зі збірним поїздом
    description: >-
      Збірний поїзд 3491 стоїть на 4 колії станції Каменка. Локомотив із головними вагонами має виїхати за М4 і
      повернутися до состава, після чого поїзд прямує до станції Озерки. Задайте маневрові маршрути, не затримуючи
      інших поїздів. На десятій хвилині одна зі стрілок непарної горловини втратить контроль.
steps:
  - {at: 0s, do: add-train, train: 3491, station: kamenka, track: 4, to: ozerki, length: 300}
  - at: 0s
    do: shunt
    train: 3491
    station: kamenka
    moves: [split 80, go М4, reverse, join, reverse, depart]
  - {at: 10m, do: inject, fault: lost-detection, station: kamenka, object: 1/3, for: 6m}
