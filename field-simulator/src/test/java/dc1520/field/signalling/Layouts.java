package dc1520.field.signalling;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.route.RouteTable;
import java.util.List;
import java.util.Map;

/** The lines that the signalling is tested on. */
final class Layouts {
    /**
     * Single track that runs off both edges. Station a has overlaps, and c a small-station interlocking.
     *
     * <pre>
     *   ── a ─Ч1П─┬─Ч2П─┬─Н2П─╫─┬─Н1П─ b ──(semi-automatic)── c ──(semi-automatic)──
     *            5Ч▸   3Ч▸  6км 1Н▸
     *
     *   b:                   ┌──────── Ч3 3П Н3 ─┐
     *      Н ─╫─НП─ М1 ─1-3СП┼──────── ЧI IП НI ─┼2-4СП─ М2 ─ЧП─ Ч
     *        10км            └─5СП─┬── Ч2 2П Н2 ─┘
     *                              └── М3 4П ]       zone МУ1: point 5, guarded by 1+
     * </pre>
     */
    static final Railway SINGLE_TRACK = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Single track
            timeZone: Europe/Moscow
            stations:
              - {id: a, km: 0, template: passing-loop, overlap: 50}
              - {id: b, km: 10, template: passing-loop, tracks: 3, siding: true, zone: true, crossing: true}
              - {id: c, km: 20, template: passing-loop, interlocking: small-station}
            sections:
              - {to: a, tracks: 1}
              - {from: a, to: b, tracks: 1, blocks: 4, crossings: [{km: 5.3}]}
              - {from: b, to: c, tracks: 1, block: semi-automatic}
              - {from: c, tracks: 1, block: semi-automatic}
            """));

    /**
     * One station b on double track, which is reversible on its odd side only.
     *
     * <pre>
     *                               ┌─ М7 3П ]         zone МУ1: point 11
     *   Н  ─НП─ М1 ─1─ М5 ─────7──11┴─ ЧI IП НI ── ЧД
     *                ╲        ╱
     *   НД ─НДП─ М3 ──3──────5───9──── ЧII IIП НII ─ Ч     9+ fouls 7-11СП; 9- needs the guard 11+
     *                             ╲─── Ч4 4П ]             9 is a 1/18 turnout
     * </pre>
     */
    static final Railway YARD = yard();

    /** The same station and route table with a small-station interlocking. */
    static final Railway SMALL_YARD = refitted(YARD, Station.Type.SMALL_STATION, true);

    static final Railway WITHOUT_BLOCK_SIGNALS = refitted(SINGLE_TRACK, Station.Type.ROUTE_RELAY, false);

    private Layouts() {}

    private static Railway yard() {
        return LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: Yard
                timeZone: Europe/Moscow
                stations:
                  - {id: b, km: 10}
                sections:
                  - {to: b, tracks: 2, reversible: true}
                  - {from: b, tracks: 2}
                """, "stations/b.yaml", """
                format: 1
                rails:
                  - row: 0
                    items:
                      - {end: Н, at: -1200, line: I}
                      - {signal: М1, at: -1100, faces: odd}
                      - {point: 1, at: -1050}
                      - {signal: М5, at: -950, faces: odd}
                      - {point: 7, at: -800}
                      - {point: 11, at: -700}
                      - {signal: ЧI, at: -500}
                      - {track: I}
                      - {signal: НI, at: 500}
                      - {end: ЧД, at: 700, line: I}
                  - row: 1
                    items:
                      - {end: НД, at: -1200, line: II}
                      - {signal: М3, at: -1100, faces: odd}
                      - {point: 3, at: -1000}
                      - {point: 5, at: -850}
                      - {joint: -800}
                      - {point: 9, at: -750, frog: 1/18}
                      - {signal: ЧII, at: -500}
                      - {track: II}
                      - {signal: НII, at: 500}
                      - {end: Ч, at: 700, line: II}
                  - row: -1
                    items:
                      - {point: 11}
                      - {bend: -650}
                      - {signal: М7, at: -500, faces: even}
                      - {siding: 3}
                      - {buffer: -200}
                  - row: 2
                    items:
                      - {point: 9}
                      - {bend: -700}
                      - {signal: Ч4, at: -500}
                      - {track: 4}
                      - {buffer: 500}
                crossovers: [1/3, 5/7]
                fouling:
                  - {over: 9+, section: 7-11СП}
                  - {over: 9-, guard: 11+}
                zones:
                  - {name: МУ1, points: [11]}
                """));
    }

    private static Railway refitted(Railway railway, Station.Type type, boolean blockSignals) {
        Line line = railway.line();
        List<Station> stations = line.stations().stream()
                .map(s -> new Station(
                        s.id(),
                        s.name(),
                        s.aliases(),
                        s.area(),
                        s.ordinate(),
                        type,
                        false,
                        false,
                        s.overlap(),
                        s.sections(),
                        s.points(),
                        s.signals().stream()
                                .filter(signal -> blockSignals || signal.kind() != Signal.Kind.BLOCK)
                                .toList(),
                        s.tracks(),
                        s.ends(),
                        s.crossings(),
                        s.zones(),
                        s.foulings()))
                .toList();
        List<LineTrack> tracks = line.lineTracks().stream()
                .map(t -> new LineTrack(
                        t.name(),
                        t.low(),
                        t.high(),
                        t.block(),
                        t.blocks(),
                        blockSignals ? t.signals() : List.of(),
                        t.rightWay(),
                        t.reversible(),
                        t.section()))
                .toList();
        Line.Header header = new Line.Header(
                line.name(), line.timeZone(), line.timings(), line.limits(), line.areas(), line.corridors());
        Line refitted = new Line(header, line.graph(), stations, tracks);
        return new Railway(
                refitted,
                new RouteTable(refitted, railway.routes().all()),
                railway.addressTables(),
                railway.dataVersions(),
                railway.timetable());
    }
}
