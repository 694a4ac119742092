package dc1520.railway.plan;

/** What kind of train it is. That decides its line on the graph, its priority and its usual make-up. */
public enum Category {
    PASSENGER(4),
    SUBURBAN(3),
    FREIGHT(1),
    PICK_UP(1),
    LIGHT_LOCOMOTIVE(1),
    EMPTY_STOCK(1),
    WORKS(1),
    UNKNOWN(1);

    private final int weight;

    Category(int weight) {
        this.weight = weight;
    }

    /** How much a second of its delay counts beside a second of a freight train's. */
    public int weight() {
        return weight;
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
