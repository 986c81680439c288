package com.acme;

import java.util.List;

final class Main {
  public static void main(String[] args) {
    Login login = LoginOptions.copyOf(LoginOptions.newLogin("ann"), LoginOptions.withPassword("p"));
    System.out.println(login + " " + login.getPassword());

    ServerMapper servers = new ServerMapperImpl();
    System.out.println(servers.toServer(new ServerMapper.Row("a", null, List.of("x", "y"))));
    try {
      servers.toServer(new ServerMapper.Row("a", 0, null));
    } catch (ServerOptions.InvalidOptionsException refused) {
      System.out.println(refused.problems().get(0).message());
    }
    System.out.println(new PoolMapperImpl().toPool(new PoolMapper.Row(0)));
  }
}
