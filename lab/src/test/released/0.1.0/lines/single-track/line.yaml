# A fictional single-track line that is close to its capacity: 40 pairs of trains a day.
# Routing policies are compared on it.
format: 1
name: Луговая — Устье
timeZone: Europe/Moscow

stations:
  - {id: lugovaya, name: Луговая, km: 0, template: terminus, tracks: 5}
  - {id: kedr, name: Кедр, km: 8, template: passing-loop, tracks: 3}
  - {id: brod, name: Брод, km: 15, template: passing-loop, tracks: 3}
  - {id: yasenevo, name: Ясенево, km: 23, template: passing-loop, tracks: 3}
  - {id: klyuchi, name: Ключи, km: 31, template: passing-loop, tracks: 3}
  - {id: bor, name: Бор, km: 38, template: passing-loop, tracks: 3}
  - {id: gremyachiy, name: Гремячий, km: 46, template: passing-loop, tracks: 3}
  - {id: ustye, name: Устье, km: 53, template: terminus, tracks: 5}

sections:
  - {from: lugovaya, to: kedr, tracks: 1, speed: 100}
  - {from: kedr, to: brod, tracks: 1, speed: 100}
  - {from: brod, to: yasenevo, tracks: 1, speed: 100}
  - {from: yasenevo, to: klyuchi, tracks: 1, speed: 100}
  - {from: klyuchi, to: bor, tracks: 1, speed: 100}
  - {from: bor, to: gremyachiy, tracks: 1, speed: 100}
  - {from: gremyachiy, to: ustye, tracks: 1, speed: 100}
