import qualified Shapes.Square as S
import Shapes.Square (Square (..))
import Test.Prop

growing n = n > 0 ==> S.area (Square n) -=- n * n
