module Data.Word (module Data.Word, Word) where

type Word8 = Int
type Word16 = Int
type Word32 = Int
type Word64 = Int

-- What is not supported

bitReverse8, bitReverse16, bitReverse32, bitReverse64, byteSwap16, byteSwap32, byteSwap64 :: Bits
