package dc1520.railway.id;

/** A track section: НП, 1СП, 3П or a block. */
public record SectionId(StationId station, String name) implements ObjectId {
    @Override
    public ObjectKind kind() {
        return ObjectKind.SECTION;
    }
}
