package org.rhdflow.cli.command;

/** Cases of which the first cannot reach its end: its inflow passes the speed of light for a short while. */
public final class FailingCases {
    public static final String TABLE = """
            case,preset,nx,boundary_left
            doomed,rp1,200,"inflow(10, if(abs(t - 0.106) < 0.005, 2, 0), 0, 10)"
            sound,rp1,20,outflow
            """;

    private FailingCases() {}
}
