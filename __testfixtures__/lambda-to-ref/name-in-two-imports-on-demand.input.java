import java.sql.*;
import java.util.*;

class TwoImports {
  enum Column { Date }

  long count(List<java.util.Date> dates) {
    return dates.stream().map(date -> date.getTime()).count();
  }
}
