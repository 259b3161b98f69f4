"""Times one peer on a transport problem read as doubles from standard input.

Arguments: the peer, the rows, the columns, and the processor seconds after which a solve is
given up (0 for never). The process then dies of SIGPROF, which also stops native code.
"""
import json
import signal
import sys
import time

import numpy as np

RUNS = 5
BUDGET_SECONDS = 1.5
WHOLE_MASS = 10**9


def whole_masses(shares):
    """Rounds the running sum, so that the total is exact and no mass is off by more than 1."""
    ends = np.cumsum(shares)
    return np.diff(np.rint(ends / ends[-1] * WHOLE_MASS).astype(np.int64), prepend=0)


def or_tools(weights, targets, values):
    """Cost-scaling min-cost flow, with an arc from each sample to each outcome."""
    from ortools.graph.python.min_cost_flow import SimpleMinCostFlow

    rows, columns = values.shape
    supplies, demands = whole_masses(weights), whole_masses(targets)
    nodes = np.arange(rows + columns, dtype=np.int32)
    flow = SimpleMinCostFlow()
    arcs = flow.add_arcs_with_capacity_and_unit_cost(
        np.repeat(nodes[:rows], columns),
        np.tile(nodes[rows:], rows),
        np.repeat(supplies, columns),
        (values.max(axis=1, keepdims=True) - values).astype(np.int64).ravel(),
    )
    flow.set_nodes_supplies(nodes, np.concatenate([supplies, -demands]))

    def plan_of(status):
        if status != flow.OPTIMAL:
            sys.exit(f"OR-Tools ended with {status}")
        return flow.flows(arcs).reshape(rows, columns) / WHOLE_MASS

    return flow.solve, plan_of


def pot(weights, targets, values):
    """The network simplex method."""
    import ot

    costs = values.max() - values
    return lambda: ot.emd(weights, targets, costs, numItermax=2**31 - 1), lambda plan: plan


def give_up_after(seconds):
    if hasattr(signal, "setitimer"):  # Windows has none, so there every solve runs to its end.
        signal.setitimer(signal.ITIMER_PROF, seconds)


def main(peer, rows, columns, limit):
    numbers = np.frombuffer(sys.stdin.buffer.read()).copy()
    weights, targets, values = np.split(numbers, [rows, rows + columns])
    values = values.reshape(rows, columns)
    solve, plan_of = {"OR-Tools": or_tools, "POT": pot}[peer](weights, targets, values)

    times = []
    give_up_after(limit)
    while len(times) < RUNS and sum(times) < BUDGET_SECONDS:
        start = time.process_time()
        result = solve()
        times.append(time.process_time() - start)
        give_up_after(0)
    print(json.dumps({"ms": 1000 * min(times), "welfare": float((plan_of(result) * values).sum())}))


main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), float(sys.argv[4]))
