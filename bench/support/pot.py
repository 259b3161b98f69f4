"""Times POT's network simplex on a transport problem read as doubles from standard input."""
import json
import sys
import time

import numpy as np
import ot

rows, columns = map(int, sys.argv[1:])
numbers = np.frombuffer(sys.stdin.buffer.read()).copy()
weights, targets, values = np.split(numbers, [rows, rows + columns])
values = values.reshape(rows, columns)
costs = values.max() - values

start = time.process_time()
plan = ot.emd(weights, targets, costs, numItermax=2**31 - 1)
ms = 1000 * (time.process_time() - start)
print(json.dumps({"ms": ms, "welfare": float((plan * values).sum())}))
