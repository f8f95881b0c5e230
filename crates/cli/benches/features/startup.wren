// Nothing: the cost of starting and stopping.
