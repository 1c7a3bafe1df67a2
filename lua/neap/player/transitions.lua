-- The commands that lead a stream from one pattern to the next.

---@param command fun(name: string, method: function) adds one to players and to the module
---@param start fun(self: neap.Player, transition: string, stream: any, ...: any)
return function(command, start)
  ---@param name string
  local function transition(name)
    command(name, function(self, stream, ...)
      start(self, name, stream, ...)
    end)
  end

  ---Fades a stream's pattern out and another in, over 4 cycles.
  ---@param stream string|number
  ---@param pattern neap.Patternable
  ---@api Transitions: xfade Player:xfade
  ---@example xfade(1, s'hh*8')
  transition "xfade"

  ---As `xfade`, over any number of cycles.
  ---@param stream string|number
  ---@param cycles neap.Time
  ---@param pattern neap.Patternable
  ---@api Transitions: xfadeIn Player:xfadeIn
  ---@example xfadeIn(1, 8, s'hh*8')
  transition "xfadeIn"

  ---Drops more and more of a stream's events, and lets in those of another pattern, over 2
  ---cycles.
  ---@param stream string|number
  ---@param pattern neap.Patternable
  ---@api Transitions: clutch Player:clutch
  ---@example clutch(1, s'hh*8')
  transition "clutch"

  ---As `clutch`, over any number of cycles.
  ---@param stream string|number
  ---@param cycles neap.Time
  ---@param pattern neap.Patternable
  ---@api Transitions: clutchIn Player:clutchIn
  ---@example clutchIn(1, 8, s'hh*8')
  transition "clutchIn"

  ---Builds up for 8 cycles, with echoes that draw closer, and then plays another pattern.
  ---@param stream string|number
  ---@param pattern neap.Patternable
  ---@api Transitions: anticipate Player:anticipate
  ---@example anticipate(1, s'hh*8')
  transition "anticipate"

  ---As `anticipate`, over any number of cycles.
  ---@param stream string|number
  ---@param cycles neap.Time
  ---@param pattern neap.Patternable
  ---@api Transitions: anticipateIn Player:anticipateIn
  ---@example anticipateIn(1, 4, s'hh*8')
  transition "anticipateIn"

  ---Plays another pattern, with controls that glide from the old one's over 4 cycles.
  ---@param stream string|number
  ---@param pattern neap.Patternable
  ---@api Transitions: interpolate Player:interpolate
  ---@example interpolate(1, s'hh*8')
  transition "interpolate"

  ---As `interpolate`, over any number of cycles.
  ---@param stream string|number
  ---@param cycles neap.Time
  ---@param pattern neap.Patternable
  ---@api Transitions: interpolateIn Player:interpolateIn
  ---@example interpolateIn(1, 8, s'hh*8')
  transition "interpolateIn"

  ---Changes a stream's pattern at once.
  ---@param stream string|number
  ---@param pattern neap.Patternable
  ---@api Transitions: jump Player:jump
  ---@example jump(1, s'hh*8')
  transition "jump"

  ---Changes a stream's pattern after some cycles.
  ---@param stream string|number
  ---@param cycles neap.Time
  ---@param pattern neap.Patternable
  ---@api Transitions: jumpIn Player:jumpIn
  ---@example jumpIn(1, 2, s'hh*8')
  transition "jumpIn"

  ---Changes a stream's pattern some cycles after the start of the next.
  ---@param stream string|number
  ---@param cycles neap.Time
  ---@param pattern neap.Patternable
  ---@api Transitions: jumpIn_ Player:jumpIn_
  ---@example jumpIn_(1, 0, s'hh*8')
  transition "jumpIn_"

  ---Changes a stream's pattern at the next multiple of `cycles`.
  ---@param stream string|number
  ---@param cycles neap.Time
  ---@param pattern neap.Patternable
  ---@api Transitions: jumpMod Player:jumpMod
  ---@example jumpMod(1, 4, s'hh*8')
  transition "jumpMod"

  ---Changes a stream's pattern `offset` cycles after the next multiple of `cycles`.
  ---@param stream string|number
  ---@param cycles neap.Time
  ---@param offset neap.Time
  ---@param pattern neap.Patternable
  ---@api Transitions: jumpMod_ Player:jumpMod_
  ---@example jumpMod_(1, 4, 1, s'hh*8')
  transition "jumpMod_"

  ---Plays a pattern together with the stream's last ones, `count` in all, from left to right.
  ---@param stream string|number
  ---@param count integer
  ---@param pattern neap.Patternable
  ---@api Transitions: histpan Player:histpan
  ---@example histpan(1, 3, s'hh*8')
  transition "histpan"

  ---Plays a pattern for `lifespan` cycles, and then thins it to silence over `release`.
  ---@param stream string|number
  ---@param lifespan neap.Time
  ---@param release neap.Time
  ---@param pattern neap.Patternable
  ---@api Transitions: mortal Player:mortal
  ---@example mortal(1, 4, 2, s'hh*8')
  transition "mortal"

  ---Silences a stream, and starts a pattern with the cycle that `cycles` from now lies in.
  ---@param stream string|number
  ---@param cycles neap.Time
  ---@param pattern neap.Patternable
  ---@api Transitions: wait Player:wait
  ---@example wait(1, 2, s'hh*8')
  transition "wait"
end
