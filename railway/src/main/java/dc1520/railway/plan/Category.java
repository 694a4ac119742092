package dc1520.railway.plan;

/** What kind of train it is. That decides its line on the graph, its priority and its usual make-up. */
public enum Category {
    PASSENGER(4, 400, 120),
    SUBURBAN(3, 220, 120),
    FREIGHT(1, 750, 80),
    PICK_UP(1, 350, 80),
    LIGHT_LOCOMOTIVE(1, 35, 100),
    EMPTY_STOCK(1, 400, 100),
    WORKS(1, 150, 60),
    UNKNOWN(1, 150, 120);

    private final int weight;
    private final double usualLength;
    private final int usualSpeedKmh;

    Category(int weight, double usualLength, int usualSpeedKmh) {
        this.weight = weight;
        this.usualLength = usualLength;
        this.usualSpeedKmh = usualSpeedKmh;
    }

    /** In metres, for a train whose length nobody has given. */
    public double usualLength() {
        return usualLength;
    }

    public int usualSpeedKmh() {
        return usualSpeedKmh;
    }

    /** How much a second of its delay counts beside a second of a freight train's. */
    public int weight() {
        return weight;
    }

    public boolean carriesPassengers() {
        return this == PASSENGER || this == SUBURBAN;
    }

    /** The category that the usual ranges give to a number such as 6301 or 351Щ. */
    public static Category ofNumber(String number) {
        String digits = number.replaceFirst("\\D.*", "");
        int n = digits.isEmpty() || digits.length() > 4 ? 0 : Integer.parseInt(digits);
        if (n >= 1 && n <= 998) {
            return PASSENGER;
        } else if (n >= 3401 && n <= 3498) {
            return PICK_UP;
        } else if ((n >= 1001 && n <= 3998) || (n >= 9001 && n <= 9798)) {
            return FREIGHT;
        } else if (n >= 4001 && n <= 4998) {
            return LIGHT_LOCOMOTIVE;
        } else if ((n >= 5001 && n <= 5998) || (n >= 7631 && n <= 7998)) {
            return EMPTY_STOCK;
        } else if (n >= 6001 && n <= 7628) {
            return SUBURBAN;
        }
        return n >= 8001 && n <= 8998 ? WORKS : UNKNOWN;
    }
}
