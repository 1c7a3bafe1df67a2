-- The rows and types of what bindings/ makes public outside the function table. Never run.

---An immutable pattern.
---@class neap.Pattern
---@operator add(neap.Patternable): neap.Pattern
---@operator sub(neap.Patternable): neap.Pattern
---@operator mul(neap.Patternable): neap.Pattern
---@operator div(neap.Patternable): neap.Pattern
---@operator mod(neap.Patternable): neap.Pattern
---@operator pow(neap.Patternable): neap.Pattern
---@operator concat(neap.Patternable): neap.Pattern
---@operator bor(neap.Patternable): neap.Pattern
---@operator band(neap.Patternable): neap.Pattern
---@operator shl(neap.Numbers): neap.Pattern
---@operator shr(neap.Numbers): neap.Pattern
---@operator unm: neap.Pattern
---@operator bnot: neap.Pattern
---@overload fun(p: neap.Patternable): neap.Pattern

---An exact fraction.
---@class neap.Frac
---@operator add(neap.Time): neap.Frac
---@operator sub(neap.Time): neap.Frac
---@operator mul(neap.Time): neap.Frac
---@operator div(neap.Time): neap.Frac
---@operator idiv(neap.Time): neap.Frac
---@operator mod(neap.Time): neap.Frac
---@operator pow(integer): neap.Frac
---@operator unm: neap.Frac

---@alias neap.Time number|neap.Frac

---A number, a string of mini-notation or a pattern.
---@alias neap.Numbers number|neap.Frac|string|neap.Pattern|any[]

---A pattern, a string of mini-notation, or a constant.
---@alias neap.Patternable neap.Pattern|string|number|boolean|neap.Frac|table<string, any>|any[]

---@class neap.Span
---@field start neap.Frac
---@field stop neap.Frac

---@class neap.Event
---@field value any a number, a string, a boolean, or a table of controls
---@field whole? neap.Span nil for a signal
---@field part neap.Span as much of the whole as this event covers
---@field start number
---@field stop number
---@field onset boolean whether the event starts in this part
---@field sources? { text: string, from: integer, to: integer }[] only from `trace`

---Returns the events that overlap a span, in time order. The span is cycle 0 unless it is given.
---@param from? neap.Time
---@param to? neap.Time
---@return neap.Event[]
---@api Queries: Pattern:query
---@example s'bd sn':query(0, 1)

---Returns the events that start in a span, in time order.
---@param from? neap.Time
---@param to? neap.Time
---@return neap.Event[]
---@api Queries: Pattern:onsets
---@example s'bd sn':onsets(0, 2)

---As `query`, and each event has `sources`: the words of notation that made it.
---@param from? neap.Time
---@param to? neap.Time
---@return neap.Event[]
---@api Queries: Pattern:trace
---@example s'bd sn':trace(0, 1)[1].sources

---An exact fraction, with arithmetic and comparison.
---@param numerator neap.Time|string
---@param denominator? neap.Time
---@return neap.Frac
---@api Queries: frac
---@example frac(1, 3) + frac(1, 6)

---The greatest whole number that is not above a fraction.
---@return neap.Frac
---@api Queries: Frac:floor
---@example frac(7, 2):floor()

---The least whole number that is not below a fraction.
---@return neap.Frac
---@api Queries: Frac:ceil
---@example frac(7, 2):ceil()

---The numerator in lowest terms; itself a fraction if a plain number would round it.
---@return integer|neap.Frac
---@api Queries: Frac:numerator
---@example frac(6, 8):numerator()

---The denominator in lowest terms; itself a fraction if a plain number would round it.
---@return integer|neap.Frac
---@api Queries: Frac:denominator
---@example frac(6, 8):denominator()

---A fraction as a plain number.
---@return number
---@api Queries: Frac:tonumber
---@example frac(3, 4):tonumber()

---Makes the functions that draw a fresh seed at each call, such as `jitter`, repeatable.
---@param seed integer
---@api Module: setseed
---@example setseed(7)
