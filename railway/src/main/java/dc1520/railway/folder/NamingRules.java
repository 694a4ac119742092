package dc1520.railway.folder;

import dc1520.railway.id.Parity;

final class NamingRules {
    private NamingRules() {}
    static boolean roman(String name) {
        return name.matches("[IVX]+[А-Я]?");
    }
    static String letter(Parity parity) {
        return parity == Parity.ODD ? "Н" : "Ч";
    }
}
