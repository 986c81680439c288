package com.acme;

import java.util.List;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.NullValueCheckStrategy;

@Mapper(nullValueCheckStrategy = NullValueCheckStrategy.ALWAYS)
interface ServerMapper {
  record Row(String host, Integer port, List<String> tags) {}

  @Mapping(target = "with", ignore = true)
  Server toServer(Row row);
}
