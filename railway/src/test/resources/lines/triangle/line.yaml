# x ── a ─────── b ── y
#       ╰─╮   ╭─╯
#           c ── z
format: 1
name: T
timeZone: Europe/Riga
stations:
  - {id: x, km: 0, template: terminus}
  - {id: a, km: 8, template: junction}
  - {id: b, km: 16, template: junction}
  - {id: y, km: 24, template: terminus}
  - {id: c, km: 14, template: junction}
  - {id: z, km: 22, template: terminus}
sections:
  - {from: x, to: a}
  - {from: a, to: b}
  - {from: b, to: y}
  - {from: a, to: c}
  - {from: b, to: c, fromSide: left, km: [0, 6]}
  - {from: c, to: z}
