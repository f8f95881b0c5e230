//! The operators: how each is spelled, and how tightly it binds.

/// An operator before its operand. Each is a getter on the operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum UnaryOp {
    /// `-`
    Negate,
    /// `!`
    Not,
    /// `~`
    BitNot,
}

impl UnaryOp {
    /// How it is written, which is also the name of its method.
    pub fn text(self) -> &'static str {
        match self {
            UnaryOp::Negate => "-",
            UnaryOp::Not => "!",
            UnaryOp::BitNot => "~",
        }
    }
}

/// An operator between two operands. All but `&&` and `||` are methods of the left one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "`text` spells each")]
pub enum BinaryOp {
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    InclusiveRange,
    ExclusiveRange,
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitXor,
    BitOr,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Is,
    Equal,
    NotEqual,
    And,
    Or,
}

impl BinaryOp {
    /// How it is written, which is also the name of its method.
    pub fn text(self) -> &'static str {
        match self {
            BinaryOp::Multiply => "*",
            BinaryOp::Divide => "/",
            BinaryOp::Remainder => "%",
            BinaryOp::Add => "+",
            BinaryOp::Subtract => "-",
            BinaryOp::InclusiveRange => "..",
            BinaryOp::ExclusiveRange => "...",
            BinaryOp::ShiftLeft => "<<",
            BinaryOp::ShiftRight => ">>",
            BinaryOp::BitAnd => "&",
            BinaryOp::BitXor => "^",
            BinaryOp::BitOr => "|",
            BinaryOp::Less => "<",
            BinaryOp::LessOrEqual => "<=",
            BinaryOp::Greater => ">",
            BinaryOp::GreaterOrEqual => ">=",
            BinaryOp::Is => "is",
            BinaryOp::Equal => "==",
            BinaryOp::NotEqual => "!=",
            BinaryOp::And => "&&",
            BinaryOp::Or => "||",
        }
    }

    /// How tightly it binds.
    pub fn precedence(self) -> Precedence {
        use BinaryOp::*;
        match self {
            Multiply | Divide | Remainder => Precedence::Factor,
            Add | Subtract => Precedence::Term,
            InclusiveRange | ExclusiveRange => Precedence::Range,
            ShiftLeft | ShiftRight => Precedence::Shift,
            BitAnd => Precedence::BitAnd,
            BitXor => Precedence::BitXor,
            BitOr => Precedence::BitOr,
            Less | LessOrEqual | Greater | GreaterOrEqual => Precedence::Comparison,
            Is => Precedence::Is,
            Equal | NotEqual => Precedence::Equality,
            And => Precedence::And,
            Or => Precedence::Or,
        }
    }
}

/// How tightly a binary operator binds, from the loosest to the tightest. Prefix operators and
/// calls bind tighter than all of these; `?:` and `=` bind looser.
///
/// Spec: syntax.precedence
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Precedence {
    /// `||`
    Or,
    /// `&&`
    And,
    /// `==` `!=`
    Equality,
    /// `is`
    Is,
    /// `<` `<=` `>` `>=`
    Comparison,
    /// `|`
    BitOr,
    /// `^`
    BitXor,
    /// `&`
    BitAnd,
    /// `<<` `>>`
    Shift,
    /// `..` `...`
    Range,
    /// `+` `-`
    Term,
    /// `*` `/` `%`
    Factor,
}
