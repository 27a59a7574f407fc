# The venue's configuration. This file is the built-in default, and lists every key.
# Your own file, given with --config, need only say what differs: keys that it leaves out keep the
# values here, and a list that it gives replaces the whole list here. A path is relative to the file.

compId: VENUE

journal:
  # Where all state, the day's records and the FIX logs are kept. Without this key or --data, it is
  # the folder "data" in the current directory. Delete the folder to start afresh.
  # data: /var/lib/fixvenue
  sync: true                    # false: faster, but a power cut can lose acknowledged orders
  snapshotEveryBytes: 268435456 # the least journal between two snapshots of a day

fix:
  host: 127.0.0.1               # beyond loopback, sessions need passwords and HTTP a token
  port: 9878                    # 0 is any free port
  messageLogs: true             # each session's messages in a file of its own, in DATA/logs/fix
  # anyCompId: false            # only listed sessions may log on; beyond loopback that is always so
  # tls:
  #   keyStore: venue.p12
  #   keyStorePassword: changeit
  #   trustStore: clients.pem   # with one, every client must show a certificate
  #   trustStorePassword: changeit

http:
  host: 127.0.0.1
  port: 8080
  allowedHosts: []              # host names that requests may use, besides localhost
  # token: pbkdf2-sha512:...    # the output of: venue hash-password

# What every session gets, unless it says otherwise below.
sessionDefaults:
  cancelOnDisconnect: false
  sliding: slide                # for orders without tag 9479: slide, opt-out or cancel-cross
  venueTags: false              # true: tags above 5000 on every report
  restatements: true            # false: no 150=D when an order's prices move
  profile: lenient              # strict refuses what BATS would
  maxOrderSize: 999999
  maxNotional: 0                # dollars an order; 0 is no limit
  maxOpenOrders: 2000000
  maxRate: 0                    # orders and replaces a second; 0 is no limit

sessions: []
# sessions:
#   - compId: BROKER
#     member: ACME              # the firm, for match trade prevention; the CompID if left out
#     password: pbkdf2-sha512:...
#     certificateName: broker   # the common name that its TLS certificate must have
#     cancelOnDisconnect: true
#   - compId: BACKOFFICE
#     dropCopy: fills           # or all
#     dropCopyOf: [ACME]

# New York time.
hours:
  alwaysOpen: true              # regular hours all day, every day, until PUT /api/clock takes over
  preOpening: "08:00"
  open: "09:30"
  close: "16:00"
  end: "17:00"
  holidays: []                  # such as [2030-01-01, 2030-01-21]

# Dollars a share or contract. A negative fee is a rebate.
fees:
  equity: {added: -0.0024, removed: 0.0025, routed: 0.0029}
  option: {added: -0.20, removed: 0.30, routed: 0.50}

away:
  # In routing table order. The letter names the venue in tag 9303. A venue is simulated in this
  # process, unless it has a port:
  #   - {name: INET, market: equity, letter: N, host: 127.0.0.1, port: 9900, senderCompId: VENUE, targetCompId: INET}
  venues:
    - {name: INET, market: equity, letter: N}
    - {name: ARCA, market: equity, letter: A}
    - {name: NYSE, market: equity, letter: Y}
    - {name: EDGX, market: equity, letter: G}
    - {name: CBOE, market: option, letter: W}
    - {name: ISE, market: option, letter: E}
    - {name: PHLX, market: option, letter: X}
  heartbeatSeconds: 30
  statusAfterMs: 5000           # how long a child may go unanswered before its status is asked for
  reconnectAfterMs: 1000
  restartGraceMs: 10000         # how long after a restart a venue that is not back keeps its quotes
  settleWaitMs: 2000            # the longest that a control call waits for a venue outside the process

# A strategy with no table here uses every venue of its market, in the order above.
routingTables: {}
# routingTables:
#   equity:
#     C: [ARCA, INET]           # CYCLE; D is Parallel D, 2 is Parallel 2D and T is Parallel T

# An instrument is listed when the data folder first sees it. From then on the folder's state rules.
# Away levels are SIZE@PRICE, or SIZE+HIDDEN@PRICE.
instruments:
  - symbol: ABC
    priorClose: 10.00
    roundLot: 100
    away:
      - {venue: INET, bids: [500@9.98, 800@9.97], asks: [500@10.02, 800@10.03]}
      - {venue: ARCA, bids: [300@9.98], asks: [300@10.02]}
      - {venue: NYSE, bids: [400@9.97], asks: [400@10.03]}
      - {venue: EDGX, bids: [200@9.96], asks: [200+300@10.04]}
  - symbol: XYZ
    priorClose: 125.50
    away:
      - {venue: INET, bids: [200@125.45], asks: [200@125.55]}
      - {venue: NYSE, bids: [300@125.44], asks: [300@125.56]}
  - symbol: PNY
    priorClose: 0.50
    away:
      - {venue: ARCA, bids: [5000@0.4990], asks: [5000@0.5010]}
  - symbol: ABC350119C00010000  # an option's compact OSI symbol: the January 2035 10 call
    ticks: standard             # or penny, or all-penny
    away:
      - {venue: CBOE, bids: [20@2.40], asks: [20@2.60]}
      - {venue: ISE, bids: [10@2.35], asks: [10@2.60]}
  - symbol: ABC350119P00010000
    ticks: penny
    away:
      - {venue: PHLX, bids: [15@1.95], asks: [15@2.05]}

# Passing a limit costs only that connection or request.
limits:
  messageBytes: 65536
  logonTimeoutMs: 10000
  connections: 1000
  sessions: 10000
  gapBytes: 16777216            # messages that wait behind a sequence gap
  backlogBytes: 33554432        # messages that wait for a slow reader
  clockSkewMs: 120000           # between SendingTime and the real clock; 0 is no check
  subscriptions: 50000          # market data subscriptions of one session
  httpBodyBytes: 1048576
  httpUploadBytes: 33554432     # a CSV file
