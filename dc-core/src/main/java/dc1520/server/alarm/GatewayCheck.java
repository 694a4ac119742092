package dc1520.server.alarm;

import dc1520.railway.address.Coding;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.railway.wire.Report;
import dc1520.server.core.Desk;
import dc1520.server.indication.Picture;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/** Turns what a line point's heartbeats say of its disk and its coils into alarms. */
record GatewayCheck(Desk desk, Picture picture, Board board) {
    void heard(Report report) {
        StationId station = report.station();
        if (!(report.body() instanceof Report.Heartbeat beat) || !desk.owns(station)) {
            return;
        }
        Report.Trouble trouble = beat.trouble().orElse(Report.Trouble.NONE);
        if (trouble.dropped() > 0) {
            board.raise(AlarmCause.of(AlarmKind.REPORTS_DROPPED, station, "reports", trouble.dropped()));
        }
        if (picture.live(station)) {
            judge(AlarmKind.GATEWAY_DISK_LOW, station, "free", trouble.diskLowMib());
            judge(AlarmKind.GATEWAY_DISK_FAILED, station, "cause", trouble.diskFailure());
            judgeCoils(station, trouble.stuckCoils());
        }
    }

    private void judge(AlarmKind kind, StationId station, String blank, Optional<?> fault) {
        if (fault.isPresent()) {
            board.present(AlarmCause.of(kind, station, blank, fault.get()), Duration.ZERO);
        } else {
            board.absent(kind, station);
        }
    }

    /** It names the commands for the dispatcher, and each coil's address with its object for the maintainer. */
    private void judgeCoils(StationId station, List<Integer> coils) {
        if (coils.isEmpty()) {
            board.absent(AlarmKind.COIL_STUCK, station);
            return;
        }
        Coding coding = new Coding(desk.railway().addresses(station));
        StringJoiner addresses = new StringJoiner(", ");
        Set<String> types = new LinkedHashSet<>();
        for (int coil : coils) {
            Optional<Order> order = coding.pulseOf(coil).flatMap(Coding.Pulse::order);
            addresses.add(coil
                    + order.map(known -> " (" + known.object().name() + ")").orElse(""));
            order.ifPresent(known -> types.add(known.type().name()));
        }
        board.present(
                AlarmCause.of(AlarmKind.COIL_STUCK, station, "coils", addresses, "types", String.join(",", types)),
                Duration.ZERO);
    }
}
