# The default configuration, with one holiday.
hours:
  holidays: [2030-01-21]
