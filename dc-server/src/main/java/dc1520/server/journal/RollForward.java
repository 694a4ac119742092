package dc1520.server.journal;

import dc1520.server.area.AreaCore;
import dc1520.server.journal.internal.format.TimedInput;
import dc1520.server.journal.internal.recovery.BatchCopy;
import dc1520.server.journal.internal.replay.ReplayPass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Commits batches from their copies. The core takes each input again, which gives the notes and rows. Nothing is sent. */
record RollForward(Tenure tenure, InputLines lines, AreaCore core) {
    private static final int INPUTS_IN_TRANSACTION = 5000;

    void commit(List<BatchCopy> copies) {
        List<Batch> batches = new ArrayList<>();
        int inputs = 0;
        for (BatchCopy copy : copies) {
            if (inputs >= INPUTS_IN_TRANSACTION) {
                tenure.append(batches);
                batches.clear();
                inputs = 0;
            }
            Batch batch = rebuild(copy);
            batches.add(batch);
            inputs += batch.size();
        }
        tenure.append(batches);
    }

    /** It keeps its own epoch, so that a roll forward that was cut short can be carried on. */
    private Batch rebuild(BatchCopy copy) {
        BatchCopyContent content = BatchCopyContent.read(copy.content());
        Batch batch = new Batch(copy.number(), copy.epoch(), lines);
        for (String line : content.inputs()) {
            TimedInput timed = lines.codec().read(line);
            batch.add(timed.at(), timed.input(), ReplayPass.feed(core, timed));
        }
        content.header().notes().forEach(batch::note);
        content.header().setAside().forEach(batch::setAside);
        batch.seal(content.header().progress(), Optional.empty());
        return batch;
    }
}
