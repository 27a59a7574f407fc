compId: EXCH
