package dc1520.railway.timetable;

import dc1520.railway.table.Column;
import dc1520.railway.table.Row;

/** A place on the Earth, in degrees. */
record Coordinates(double latitude, double longitude) {
    private static final double EARTH_RADIUS = 6_371_000;

    static Coordinates read(Row row, Column latitude, Column longitude) {
        return new Coordinates(degrees(row, latitude, 90), degrees(row, longitude, 180));
    }

    private static double degrees(Row row, Column column, int most) {
        double degrees = row.number(column);
        if (Math.abs(degrees) > most) {
            throw row.bad(column, "between -" + most + " and " + most + " degrees");
        }
        return degrees;
    }

    /** Along a great circle. */
    double metresTo(Coordinates other) {
        double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
        double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
        double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(other.latitude));
        return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(north * north + narrowing * east * east));
    }
}
