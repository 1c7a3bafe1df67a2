{-# LANGUAGE CPP, OverloadedStrings #-}
-- Tidal's side. It follows the method of bench/speed/timing.lua, and prints a line for each
-- workload and slicing: name, slices, microseconds a cycle, onsets in the counted cycles.
import Control.DeepSeq (force)
import Control.Exception (evaluate)
import Control.Monad (forM_)
import Data.List (foldl')
import Data.Ratio ((%))
import Sound.Tidal.Context
import System.CPUTime (getCPUTime)
import System.Environment (getArgs)
import Text.Printf (printf)

workloads :: [(String, ControlPattern)]
workloads =
#include "workloads.inc"
  []

countOnsets :: ControlPattern -> Integer -> Integer -> Integer -> IO Int
countOnsets pat slices firstCycle cycles =
  evaluate (foldl' (+) 0 (map inSlice [firstCycle * slices .. (firstCycle + cycles) * slices - 1]))
  where
    inSlice i = length (force [(whole e, value e) | e <- queryArc pat (arcOf i), eventHasOnset e])
    arcOf i = Arc (i % slices) ((i + 1) % slices)

cpuSeconds :: IO Double
cpuSeconds = (/ 1e12) . fromIntegral <$> getCPUTime

-- The least seconds a cycle in some rounds, each of which goes on where the last one stopped.
bestOf :: Int -> Double -> Integer -> (Integer -> Integer -> IO Int) -> Integer -> IO Double
bestOf 0 _ _ _ _ = return (1 / 0)
bestOf rounds least batch play firstCycle = cpuSeconds >>= go batch
  where
    go played began = do
      _ <- play (firstCycle + played - batch) batch
      took <- subtract began <$> cpuSeconds
      if took < least
        then go (played + batch) began
        else min (took / fromIntegral played) <$> bestOf (rounds - 1) least batch play (firstCycle + played)

main :: IO ()
main = do
  [counted, batch, rounds, least] <- getArgs
  forM_ workloads $ \(name, pat) -> forM_ [32, 1] $ \slices -> do
    let play = countOnsets pat slices
    onsets <- play 0 (read counted)
    best <- bestOf (read rounds) (read least) (read batch) play (read counted)
    printf "%s\t%d\t%f\t%d\n" name slices (best * 1e6) onsets
