format: 1
title: Манёвры со сборным поездом
description: >-
  Сборный поезд 3491 стоит на 4 пути Каменки. Локомотив с головными вагонами должен выехать за М4 и вернуться
  к составу, после чего поезд идёт в Озерки. Задайте маневровые маршруты, не задерживая других поездов.
  На десятой минуте одна из стрелок нечётной горловины потеряет контроль.
steps:
  - {at: 0s, do: add-train, train: 3491, station: kamenka, track: 4, to: ozerki, length: 300}
  - at: 0s
    do: shunt
    train: 3491
    station: kamenka
    moves: [split 80, go М4, reverse, join, reverse, depart]
  - {at: 10m, do: inject, fault: lost-detection, station: kamenka, object: 1/3, for: 6m}
