package dc1520.railway.address;

import dc1520.railway.id.ObjectKind;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Measurement;
import dc1520.railway.order.CommandType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What one bit or register stands for. Its {@link #text()} is the word in an address table's function column. */
public sealed interface Meaning permits Contact, Meaning.Flagged, Meaning.Measured, Meaning.Coil {
    String text();

    boolean appliesTo(ObjectKind kind);

    /** Every function that an object of this kind may have. Registers come with their usual scale. */
    static List<Meaning> of(ObjectKind kind) {
        List<Meaning> all = new ArrayList<>(List.of(Contact.values()));
        Stream.of(Flag.values()).map(Flagged::new).forEach(all::add);
        Stream.of(Measurement.Quantity.values()).map(Measured::usual).forEach(all::add);
        for (CommandType type : CommandType.values()) {
            if (type.responsible()) {
                all.add(new Prepare(type));
            }
            all.add(new Execute(type));
        }
        all.add(new Abort());
        return all.stream().filter(meaning -> meaning.appliesTo(kind)).toList();
    }

    private static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A contact that reports one flag. */
    record Flagged(Flag flag) implements Meaning {
        @Override
        public String text() {
            return lower(flag);
        }

        @Override
        public boolean appliesTo(ObjectKind kind) {
            return flag.appliesTo(kind);
        }
    }

    /** An unsigned register whose value, multiplied by {@code scale}, is the quantity. */
    record Measured(Measurement.Quantity quantity, double scale) implements Meaning {
        /** What the register holds while nothing has been measured. */
        public static final int NO_VALUE = 0xFFFF;

        static Measured usual(Measurement.Quantity quantity) {
            return new Measured(quantity, quantity == Measurement.Quantity.INSULATION ? 0.1 : 0.01);
        }

        @Override
        public String text() {
            return lower(quantity);
        }

        @Override
        public boolean appliesTo(ObjectKind kind) {
            return kind
                    == switch (quantity) {
                        case RELAY_VOLTAGE -> ObjectKind.SECTION;
                        case MOVEMENT_TIME, MOTOR_CURRENT -> ObjectKind.POINT;
                        case INSULATION -> ObjectKind.STATION;
                    };
        }
    }

    /** A coil that the gateway pulses. The field acts on the rising edge. */
    sealed interface Coil extends Meaning {}

    /** Gives an ordinary command, or the executive stage of a responsible one. */
    record Execute(CommandType type) implements Coil {
        @Override
        public String text() {
            return "command:" + lower(type);
        }

        @Override
        public boolean appliesTo(ObjectKind kind) {
            return type.objectKind() == kind;
        }
    }

    /** Gives the preliminary stage of a responsible command. */
    record Prepare(CommandType type) implements Coil {
        @Override
        public String text() {
            return "prepare:" + lower(type);
        }

        @Override
        public boolean appliesTo(ObjectKind kind) {
            return type.objectKind() == kind;
        }
    }

    /** Drops whichever responsible command the station has prepared. */
    record Abort() implements Coil {
        @Override
        public String text() {
            return "abort";
        }

        @Override
        public boolean appliesTo(ObjectKind kind) {
            return kind == ObjectKind.STATION;
        }
    }
}
