/** The words of error screens. None of them is evidence enough by itself. */

export const APOLOGY = new RegExp(
  `^(?:(?:oops|whoops|sorry|uh.oh|we.re sorry,? but|hoppla|ups|oups|5\\d\\d)[\\s!,.:|–-]*)*(?:${[
    'something (?:has )?(?:went|gone|is) wrong',
    'an? (?:unexpected |unknown |unhandled |internal )?error (?:has )?occurr?ed',
    '(?:unexpected |unhandled )?(?:application|runtime|internal server|internal|server) error(?:$|[!:.]| in )',
    'unexpected error',
    'this page (?:crashed|could ?n.t (?:be )?load)',
    'whitelabel error page',
    'there has been a critical error',
    'error establishing a database connection',
    'bad gateway$|service unavailable$',
    '(?:da )?(?:ist )?etwas (?:ist )?schief ?gelaufen|(?:es ist )?ein (?:unerwarteter )?fehler (?:ist )?aufgetreten',
    'une erreur (?:inattendue )?(?:est survenue|s.est produite)|quelque chose s.est mal passé',
    '¡?algo (?:salió|ha salido|ha ido) mal|(?:se )?ha (?:ocurrido|producido) un error',
    'algo (?:deu errado|correu mal)|ocorreu um erro',
    'qualcosa è andato storto|si è verificato un errore',
    'er is iets (?:mis|fout) ?gegaan|er is een fout opgetreden',
    'något gick fel|noget gik galt|noe gikk galt|coś poszło nie tak|wystąpił błąd|bir (?:şeyler ters gitti|hata oluştu)',
    'что-то пошло не так|произошла ошибка|щось пішло не так',
    '(?:予期しない)?(?:エラー|問題)が発生しました|出错了|出了点问题|发生错误|發生錯誤|(?:오류|문제)가 발생했습니다|حدث خطأ',
  ].join('|')})`,
  'iu',
);

export const RETRY =
  /^(?:try again|retry|reload|refresh|erneut versuchen|neu laden|réessayer|recharger|reintentar|intentar de nuevo|tentar novamente|riprova|opnieuw proberen|försök igen|spróbuj ponownie|tekrar dene|повторить|попробовать снова|再試行|再読み込み|もう一度|重试|重試|다시 시도)/iu;

/** One frame of a stack trace of JavaScript, Java, .NET, Python, Ruby, PHP or Go. */
export const STACK_FRAME =
  /\bat (?:[\w$.<>[\] ]{1,100} ?\()?[^\s()]{1,200}\.\w{1,5}:\d+|\bat [\w.<>`]{1,200}\([^)]{0,200}\) in |File "[^"]{1,200}", line \d+|Traceback \(most recent call last\)|\.rb:\d+:in |#\d+ \S{1,200}\.php\(\d+\)|\.go:\d+ \+0x/;

/** Where an error view is the page that was asked for. An everyday word counts only as a whole part of the address. */
export const ERROR_ADDRESS =
  /error|exception|(?<!\d)(?:40[134]|50[0-4])(?!\d)|[/#]_?(?:oops|crash(?:ed)?|offline|maintenance|unavailable|fail(?:ed|ure)?)(?:[/.?]|$)|[-_](?:failed|failure|unavailable)(?:[/.?]|$)/i;
