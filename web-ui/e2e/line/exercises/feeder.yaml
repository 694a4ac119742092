format: 1
title: Отключение фидера
description: В Дубках отключается фидер, а через час пропадает связь.
translations:
  en: { title: A feeder fails }
steps:
  - { do: inject, fault: feeder-loss, station: dubki }
  - { at: 1h, do: inject, fault: link-loss, station: dubki, for: 1m }
