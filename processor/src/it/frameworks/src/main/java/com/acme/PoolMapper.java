package com.acme;

import org.mapstruct.Mapper;

@Mapper
interface PoolMapper {
  record Row(int size) {}

  Pool toPool(Row row);
}
