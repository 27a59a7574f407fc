openapi: 3.0.3
info:
  title: fixvenue control API
  version: "$VERSION"
  description: >-
    Sets up the market, reads the venue's state and plays the operator. A call that changes
    something answers only once the venue has settled.
  license: {name: Apache-2.0}
security: [{}, {token: []}]

components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    symbol: &symbol {name: symbol, in: path, required: true, schema: &text {type: string}, example: ABC}
    venue: &venue {name: venue, in: path, required: true, schema: *text, example: ARCA}
    session: &session {name: session, in: path, required: true, schema: *text, description: The member's SenderCompID}
    tradeId: &tradeId {name: tradeId, in: path, required: true, schema: *text}
    limit: &limit {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000}}
    inSymbol: &inSymbol {name: symbol, in: query, schema: *text}
    ofSession: &ofSession {name: session, in: query, schema: *text}
    withClOrdId: &withClOrdId {name: clOrdId, in: query, schema: *text}
    withOrderId: &withOrderId {name: orderId, in: query, schema: *text}
    search: &search {name: q, in: query, schema: *text}
  responses:
    error: &error
      description: The request was refused and changed nothing (4xx), or the venue cannot answer (503)
      content: {application/json: {schema: {type: object, required: [error], additionalProperties: true, properties: {error: *text}}}}
    settled: &settled
      description: Done, and settled
      content: {application/json: {schema: {type: object, properties: {}}}}
    counted: &counted
      description: Done, and settled
      content: {application/json: {schema: {type: object, properties: {count: &whole {type: integer}}}}}
  requestBodies:
    active: &active
      required: true
      content: {application/json: {schema: {type: object, required: [active], properties: {active: &flag {type: boolean}}}}}
    csv: &csv
      required: true
      content: {text/csv: {schema: *text}}
  schemas:
    Price: &price {type: string, pattern: '^-?\d+(\.\d{1,6})?$', example: "10.01", description: An exact decimal. A request may send a number}
    OptionalPrice: &optionalPrice {type: string, nullable: true, pattern: '^\d+\.\d{2,6}$'}
    Time: &time {type: string, format: date-time, example: "2030-01-07T09:30:00-05:00"}
    Names: &names {type: array, items: *text}
    Side: &side {type: string, enum: [buy, sell, short, short-exempt]}
    Market: &market {type: string, enum: [equity, option]}
    Phase: &phase {type: string, enum: [closed, pre-opening, regular, after-hours]}
    Ticks: &ticks {type: string, enum: [equity, standard, penny, all-penny]}
    ChildState: &childState {type: string, enum: [out, answered, written-off]}
    Clock: &clock {type: object, properties: {time: *time, manual: *flag, phase: *phase}}
    Instrument: &instrument
      type: object
      properties: {symbol: *text, type: *market, ticks: *ticks, priorClose: *optionalPrice, roundLot: *whole,
        lastTrade: *optionalPrice, halted: *flag, shortSaleRestriction: *flag}
    BookSide: &bookSide
      type: array
      items:
        type: object
        properties: {orderId: *text, session: *text, clOrdId: *text, rankedPrice: *price, displayPrice: *optionalPrice,
          leaves: *whole, shown: *whole}
    Fills: &fills
      type: array
      items:
        type: object
        properties: {tradeId: *text, execId: *text, orderId: *text, session: *text, clOrdId: *text, symbol: *text,
          side: *side, time: *time, price: *price, size: *whole, liquidity: {type: string, enum: [added, removed, routed]},
          venue: *text, fee: *price, busted: *flag}
    Children: &children
      type: array
      items:
        type: object
        properties: {childId: *text, orderId: *text, venue: *text, symbol: *text, side: *side, price: *price, size: *whole,
          iso: *flag, sentAt: *time, state: *childState, filled: *whole}
    Order: &order
      type: object
      properties: &orderKeys {orderId: *text, session: *text, member: *text, clOrdId: *text, symbol: *text, side: *side,
        type: {type: string, enum: [limit, market, primary-peg, market-peg, midpoint-peg]},
        timeInForce: {type: string, enum: [day, gtc, ioc, fok, gtx, gtd]},
        handling: {type: string, enum: [book-only, post-only, partial-post-only, routable, destination-specific, directed-iso, modified-directed-iso]},
        quantity: *whole, limit: *optionalPrice, filled: *whole, averagePrice: *optionalPrice, leaves: *whole,
        status: {type: string, enum: [new, partially-filled, filled, cancelled, pending-cancel]},
        rankedPrice: *optionalPrice, displayPrice: *optionalPrice}
    AwayBook: &awayBook
      type: object
      properties:
        bids: &levels {type: array, items: {type: object, required: [price], properties: {price: *price, size: *whole, hidden: *whole}}}
        asks: *levels
    Behavior: &behavior
      type: object
      nullable: true
      properties: {mode: {type: string, enum: [normal, hold, reject, fade, offline, drop, silent, lose-reports, lose-orders, manual]},
        delayMs: *whole, fillSize: *whole, duplicate: *flag, unknownTags: *flag}
    Table: &table {type: object, required: [venues], properties: {venues: *names}}
    Tables: &tables {type: object, properties: {C: *names, D: *names, "2": *names, T: *names}}
    SessionSettings: &settings
      type: object
      properties: {member: *text, cancelOnDisconnect: *flag, sliding: {type: string, enum: [slide, opt-out, cancel-cross]},
        venueTags: *flag, restatements: *flag, maxOrderSize: *whole, maxNotional: *price, maxOpenOrders: *whole, maxRate: *whole,
        profile: {type: string, enum: [lenient, strict]}, dropCopy: {type: string, enum: [none, fills, all]}, dropCopyOf: *names}
    Session: &sessionState
      type: object
      properties: {session: *text, version: *text, loggedOn: *flag, disabled: *flag, nextIn: *whole, nextOut: *whole,
        address: &optionalText {type: string, nullable: true}, delayMs: *whole, settings: *settings}
    Flow: &flow
      type: object
      properties: {source: {type: string, enum: [none, generator, replay]}, running: *flag, done: *whole,
        total: {type: integer, nullable: true}}

paths:
  /health:
    get:
      summary: Whether the venue trades. 503 once it has stopped
      responses: {default: *error, "200": {description: It trades, content: {application/json: {schema:
        {type: object, properties: {status: *text, awayVenuesDown: *names}}}}}}
  /metrics:
    get:
      summary: Metrics for Prometheus
      responses: {default: *error, "200": {description: The text format, content: {text/plain: {schema: *text}}}}
  /api/openapi.json:
    get:
      summary: This description
      responses: &anyObject {default: *error, "200": {description: An object, content: {application/json: {schema: {type: object}}}}}
  /api/venue:
    get:
      summary: The venue's CompID, version and ports
      responses: {default: *error, "200": {description: The venue, content: {application/json: {schema:
        {type: object, properties: {compId: *text, version: *text, fixPort: *whole, httpPort: *whole}}}}}}
  /api/settle:
    post:
      summary: Wait until the venue has settled
      responses: &done {"200": *settled, default: *error}
  /api/reset:
    post:
      summary: Go back to the configuration, with no reports
      requestBody: {content: {application/json: {schema: {type: object, properties: {empty: *flag, sessions: *flag}}}}}
      responses: *done
  /api/clock:
    get:
      summary: The business clock
      responses: &theClock {default: *error, "200": {description: The clock, content: {application/json: {schema: *clock}}}}
    put:
      summary: Take over the business clock, or move it forward
      requestBody: {required: true, content: {application/json: {schema: {type: object, required: [time], properties: {time: *time}}}}}
      responses: *theClock

  /api/instruments:
    get:
      summary: The instruments whose symbol starts with q in any letter case
      parameters: [*search, *limit]
      responses: {default: *error, "200": {description: By symbol, content: {application/json: {schema: {type: array, items: *instrument}}}}}
    post:
      summary: List or change the instruments in a CSV file
      requestBody: *csv
      responses: &count {"200": *counted, default: *error}
  /api/instruments/{symbol}:
    parameters: [*symbol]
    get:
      summary: One instrument
      responses: {default: *error, "200": {description: The instrument, content: {application/json: {schema: *instrument}}}}
    put:
      summary: List or change an instrument
      requestBody: {content: {application/json: {schema:
        {type: object, properties: {type: *market, priorClose: *price, roundLot: *whole, ticks: *ticks}}}}}
      responses: *done
  /api/instruments/{symbol}/short-sale-restriction:
    parameters: [*symbol]
    put: {summary: Start or lift the short sale restriction, requestBody: *active, responses: *done}
  /api/instruments/{symbol}/halt:
    parameters: [*symbol]
    put: {summary: Halt or resume trading, requestBody: *active, responses: *done}
  /api/books/{symbol}:
    parameters: [*symbol]
    get:
      summary: Our book, a row an order, in priority
      parameters: [*limit]
      responses: {default: *error, "200": {description: The book, content: {application/json: {schema:
        {type: object, properties: {symbol: *text, nbb: *optionalPrice, nbo: *optionalPrice, shortSaleRestriction: *flag,
          halted: *flag, phase: *phase, bids: *bookSide, asks: *bookSide}}}}}}

  /api/orders:
    get:
      summary: Today's orders
      parameters: [*inSymbol, *ofSession, *withClOrdId, *search, *limit,
        {name: status, in: query, schema: {type: string, enum: [open, new, partially-filled, filled, cancelled, pending-cancel]}}]
      responses: {default: *error, "200": {description: Newest first, content: {application/json: {schema: {type: array, items: *order}}}}}
  /api/orders/{orderId}:
    parameters: [{name: orderId, in: path, required: true, schema: *text}]
    get:
      summary: One order, with its fills and children
      responses: {default: *error, "200": {description: The order, content: {application/json: {schema:
        {type: object, properties: {<<: *orderKeys, fills: *fills, children: *children}}}}}}
  /api/orders/cancel:
    post:
      summary: Cancel open orders, with reports
      requestBody: {required: true, content: {application/json: {schema: {type: object, properties: {session: *text,
        member: *text, orderId: *text, symbol: *text, side: {type: string, enum: [buy, sell]}, all: *flag}}}}}
      responses: {default: *error, "200": {description: "How many were cancelled, and any that now wait for their children",
        content: {application/json: {schema: {type: object, properties: {count: *whole, pending: {type: integer, x-absent-if-zero: true}}}}}}}
  /api/trades:
    get:
      summary: Today's fills, a row for each member's side of a trade
      parameters: [*inSymbol, *ofSession, *withClOrdId, {name: execId, in: query, schema: *text}, *search, *limit]
      responses: {default: *error, "200": {description: Newest first, content: {application/json: {schema: *fills}}}}
  /api/trades/{tradeId}/bust:
    parameters: [*tradeId]
    post: {summary: Bust a trade, responses: *done}
  /api/trades/{tradeId}/correct:
    parameters: [*tradeId]
    post:
      summary: Correct a trade's price, or lower its size
      requestBody: {required: true, content: {application/json: {schema: {type: object, properties: {price: *price, size: *whole}}}}}
      responses: *done
  /api/explain/{clOrdId}:
    parameters: [{name: clOrdId, in: path, required: true, schema: *text}]
    get:
      summary: An order's life, step by step. If several orders match, 409 with their choices
      parameters: [*ofSession, *withOrderId]
      responses: {default: *error, "200": {description: The explanation, content: {application/json: {schema:
        {type: object, properties: {orderId: *text, clOrdId: *text, session: *text, symbol: *text, summary: *text,
          steps: {type: array, items: {type: object, properties: {time: *time, wallTime: *time, rule: *optionalText,
            citation: *optionalText, text: *text, quotes: *optionalText, childId: *optionalText}}},
          children: {type: array, items: {type: object, properties: {childId: *text, venue: *text, price: *price, size: *whole,
            iso: *flag, filled: *whole, state: *text, sentAt: *time, closedAt: *optionalText}}}}}}}}}

  /api/away:
    get:
      summary: The away venues
      responses: {default: *error, "200": {description: In the configuration's order, content: {application/json: {schema:
        {type: array, items: {type: object, properties: {name: *text, market: *market, letter: *optionalText, up: *flag,
          selfHelp: *flag, simulated: *flag, behavior: *behavior}}}}}}}
  /api/away/{venue}/books/{symbol}:
    parameters: [*venue, *symbol]
    get:
      summary: An away venue's book
      responses: {default: *error, "200": {description: Best first, content: {application/json: {schema: *awayBook}}}}
    put:
      summary: Replace a simulated venue's book
      requestBody: {required: true, content: {application/json: {schema: *awayBook}}}
      responses: *done
  /api/away/{venue}/behavior:
    parameters: [*venue]
    get:
      summary: How a simulated venue behaves
      responses: {default: *error, "200": {description: Its behaviour, content: {application/json: {schema: *behavior}}}}
    put:
      summary: Change it. A key that is left out goes back to its default
      requestBody: {content: {application/json: {schema: *behavior}}}
      responses: *done
  /api/away/{venue}/self-help:
    parameters: [*venue]
    put: {summary: Declare or lift self-help, requestBody: *active, responses: *done}
  /api/away/{venue}/ask-status:
    parameters: [*venue]
    post: {summary: Ask now for the status of the children that are out or written off, responses: *done}
  /api/away/{venue}/trades:
    parameters: [*venue]
    post:
      summary: Put a print on a simulated venue's tape
      requestBody: {required: true, content: {application/json: {schema:
        {type: object, required: [symbol, price, size], properties: {symbol: *text, price: *price, size: *whole}}}}}
      responses: *done
  /api/away/{venue}/answers:
    parameters: [*venue]
    post:
      summary: Fill or end a child that arrived in mode manual
      requestBody: {required: true, content: {application/json: {schema:
        {type: object, required: [symbol, child], properties: {symbol: *text, child: *whole, size: *whole, price: *price, done: *flag}}}}}
      responses: *done
  /api/away/{venue}/orders:
    parameters: [*venue]
    get:
      summary: The children as a simulated venue received them over FIX
      parameters: [*inSymbol, *limit]
      responses: {default: *error, "200": {description: Oldest first, content: {application/json: {schema:
        {type: array, items: {type: object, properties: {clOrdId: *text, symbol: *text, side: *text, price: *price,
          size: *whole, iso: *flag, timeInForce: *text, filled: *whole, statusRequests: *whole}}}}}}}
  /api/routing-tables:
    get:
      summary: Every routing table
      responses: {default: *error, "200": {description: By market and strategy, content: {application/json: {schema:
        {type: object, properties: {equity: *tables, option: *tables}}}}}}
  /api/routing-tables/{market}/{strategy}:
    parameters:
      - {name: market, in: path, required: true, schema: *market}
      - {name: strategy, in: path, required: true, schema: {type: string, enum: [C, D, "2", T]}}
    get:
      summary: One routing table
      responses: {default: *error, "200": {description: The table, content: {application/json: {schema: *table}}}}
    put:
      summary: Change a routing table
      requestBody: {required: true, content: {application/json: {schema: *table}}}
      responses: *done
  /api/children:
    get:
      summary: Today's children, as the router sees them
      parameters: [{name: venue, in: query, schema: *text}, *inSymbol, *withOrderId, {name: state, in: query, schema: *childState}, *limit]
      responses: {default: *error, "200": {description: Newest first, content: {application/json: {schema: *children}}}}
  /api/children/{childId}/write-off:
    parameters: [{name: childId, in: path, required: true, schema: *text}]
    post: {summary: Treat a child as answered, responses: *done}
  /api/error-account:
    get:
      summary: Away fills that no member was given
      parameters: [*limit]
      responses: {default: *error, "200": {description: Newest first, content: {application/json: {schema:
        {type: array, items: {type: object, properties: {time: *time, childId: *text, venue: *text, execId: *text,
          symbol: *text, side: *side, price: *price, size: *whole, reason: *text}}}}}}}

  /api/sessions:
    get:
      summary: Members' sessions
      responses: {default: *error, "200": {description: The sessions, content: {application/json: {schema: {type: array, items: *sessionState}}}}}
  /api/sessions/{session}:
    parameters: [*session]
    get:
      summary: One session
      responses: {default: *error, "200": {description: The session, content: {application/json: {schema: *sessionState}}}}
  /api/sessions/{session}/messages:
    parameters: [*session]
    get:
      summary: A session's latest messages, or those after a cursor
      parameters: [{name: after, in: query, schema: *whole}, *limit]
      responses: {default: *error, "200": {description: Oldest first, content: {application/json: {schema:
        {type: array, items: {type: object, properties: {cursor: *whole, direction: {type: string, enum: [in, out]},
          time: *time, type: *text, text: *text,
          fields: {type: array, items: {type: object, properties: {tag: *whole, name: *text, value: *text, meaning: *text}}}}}}}}}}
  /api/sessions/{session}/settings:
    parameters: [*session]
    put:
      summary: Change the settings that are named
      requestBody: {required: true, content: {application/json: {schema: *settings}}}
      responses: *done
  /api/sessions/{session}/disabled:
    parameters: [*session]
    put: {summary: Log a session out and refuse its logons or let it back, requestBody: *active, responses: *done}
  /api/sessions/{session}/delay:
    parameters: [*session]
    put:
      summary: Delay a session's reports
      requestBody: {required: true, content: {application/json: {schema: {type: object, required: [delayMs], properties: {delayMs: *whole}}}}}
      responses: *done
  /api/sessions/{session}/drop:
    parameters: [*session]
    post: {summary: Drop the link with no Logout, responses: *done}
  /api/sessions/{session}/skip:
    parameters: [*session]
    post:
      summary: Skip outbound sequence numbers
      requestBody: &howMany {content: {application/json: {schema: {type: object, properties: {count: *whole}}}}}
      responses: *done
  /api/sessions/{session}/duplicate:
    parameters: [*session]
    post:
      summary: Send the last report again as PossDup, or the one with this number
      requestBody: {content: {application/json: {schema: {type: object, properties: {seqNum: *whole}}}}}
      responses: *done
  /api/sessions/{session}/reject-next:
    parameters: [*session]
    post:
      summary: Reject the next order
      requestBody: {content: {application/json: {schema: {type: object, properties: {text: *text}}}}}
      responses: *done
  /api/sessions/{session}/test-request:
    parameters: [*session]
    post:
      summary: Send the member a TestRequest
      requestBody: {content: {application/json: {schema: {type: object, properties: {id: *text}}}}}
      responses: *done

  /api/market:
    get:
      summary: The flow that is playing, or played last
      responses: &theFlow {default: *error, "200": {description: The flow, content: {application/json: {schema: *flow}}}}
  /api/market/generator:
    post:
      summary: Start the seeded generator
      requestBody: {content: {application/json: {schema: {type: object, properties: {seed: *whole, rate: *whole,
        regime: {type: string, enum: [calm, fast, crossed, fall]}, symbols: *names, orders: *flag}}}}}
      responses: *theFlow
  /api/market/replay:
    post:
      summary: Replay quotes and trades from a CSV file
      parameters: [{name: speed, in: query, schema: *text, description: "A multiple of real time, max or step"}]
      requestBody: *csv
      responses: *theFlow
  /api/market/step:
    post: {summary: Play the next steps, requestBody: *howMany, responses: *theFlow}
  /api/market/stop:
    post: {summary: Stop the flow, responses: *theFlow}

  /api/certification:
    get: {summary: The progress of a certification that runs in this process, responses: *anyObject}
  /api/certification/skip:
    post: {summary: Skip the certification's present step, responses: *done}
