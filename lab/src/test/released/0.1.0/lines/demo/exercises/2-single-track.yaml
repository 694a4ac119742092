format: 1
title: Отказы на однопутном участке
description: >-
  Поезда 2903 и 2904 идут навстречу друг другу. Блок-участок перегона Берёзки — Ключи показывает ложную
  занятость, затем пропадает связь с Ключами. Организуйте скрещение; направление придётся менять
  вспомогательным режимом.
translations:
  en:
    title: Faults on single track
    description: >-
      Trains 2903 and 2904 run toward each other. A block between Берёзки and Ключи reads occupied, and then the
      link to Ключи is lost. Arrange their crossing; the direction will need the auxiliary change.
  uk:
    title: Відмови на одноколійній дільниці
    description: >-
      Поїзди 2903 і 2904 прямують назустріч один одному. Блок-ділянка перегону Берёзки — Ключи показує хибну
      зайнятість, потім зникає зв’язок зі станцією Ключи. Організуйте схрещення; напрямок доведеться змінювати
      допоміжним режимом.
steps:
  - {at: 0s, do: add-train, train: 2903, station: lugovaya, track: 5, to: belogorsk, length: 650}
  - {at: 0s, do: add-train, train: 2904, station: belogorsk, track: 4, to: lugovaya, length: 650}
  - {at: 3m, do: inject, fault: false-occupancy, station: beryozki, object: Ч2П, for: 45m}
  - {at: 12m, do: inject, fault: link-loss, station: klyuchi, for: 4m}
