-- The commands that set and get a player's control values.
local streams = require "neap.player.stream_state"

---@param command fun(name: string, method: function) adds one to players and to the module
---@param define fun(name: string, method: function) adds one to players only
return function(command, define)
  ---@param caller string
  ---@param reading string
  ---@return fun(self: neap.Player, name: string|number, value: neap.Patternable?, grid: any)
  local function setter(caller, reading)
    return function(self, name, value, grid)
      self._engine:set(caller, streams.start_of(self, caller, grid), name, value, reading)
    end
  end

  ---Sets a control value, which patterns read with `cF` and its kin or `"^name"`. `nil` unsets it.
  ---@param name string|number
  ---@param value? neap.Patternable
  ---@param grid? neap.Grid waits for the next "beat", "cycle" or multiple of so many cycles
  ---@api Live state: Player:set
  ---@example local player = neap.player { clock = 'stepped', out = 'print' }
  ---@example player:set('danger', 0.8)
  define("set", setter("set", "any"))

  ---Returns what a control value is now, or nil.
  ---@param name string|number
  ---@return any
  ---@api Live state: Player:get
  ---@example local player = neap.player { clock = 'stepped', out = 'print' }
  ---@example print(player:get 'danger')
  define("get", function(self, name)
    return self._engine:get("get", self._timeline:position(), name)
  end)

  ---Sets a control value to a number, or to a pattern of them.
  ---@param name string|number
  ---@param value? neap.Patternable
  ---@api Live state: setF Player:setF
  ---@example setF('level', 0.8)
  command("setF", setter("setF", "number"))

  ---Sets a control value to a whole number, or to a pattern of them.
  ---@param name string|number
  ---@param value? neap.Patternable
  ---@api Live state: setI Player:setI
  ---@example setI('index', '<0 3>')
  command("setI", setter("setI", "integer"))

  ---Sets a control value to a note, or to a pattern of them.
  ---@param name string|number
  ---@param value? neap.Patternable
  ---@api Live state: setN Player:setN
  ---@example setN('root', 'e')
  command("setN", setter("setN", "note"))

  ---Sets a control value to a word, or to a pattern of them.
  ---@param name string|number
  ---@param value? neap.Patternable
  ---@api Live state: setS Player:setS
  ---@example setS('drum', 'bd')
  command("setS", setter("setS", "word"))

  ---Sets a control value to a boolean, or to a pattern of them.
  ---@param name string|number
  ---@param value? neap.Patternable
  ---@api Live state: setB Player:setB
  ---@example setB('fill', true)
  command("setB", setter("setB", "boolean"))

  ---Sets a control value to an exact time, or to a pattern of them.
  ---@param name string|number
  ---@param value? neap.Patternable
  ---@api Live state: setR Player:setR
  ---@example setR('swing', '1%3')
  command("setR", setter("setR", "time"))
end
