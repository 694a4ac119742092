package dc1520.server.graph;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;

/** A person takes back a time that was typed by mistake. A pass takes back both times. */
@JsonTypeName("withdraw-typed-time")
public record WithdrawTypedTime(Person person, RunId run, StationId station, int visit, TypeTime.Event event)
        implements Input {}
